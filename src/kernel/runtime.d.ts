// The stub runtime has this, but AssemblyScript's own types leave it out.
declare namespace heap {
  function reset(): void;
}
