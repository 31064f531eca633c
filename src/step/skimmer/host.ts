/** The number that the index has for a type, whose name lies at an address. */
export declare function codeOfType(name: usize, length: usize): u32;
