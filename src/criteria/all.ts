// Every criterion, one line each. The catalogue puts them in the standard's order.
export {};
