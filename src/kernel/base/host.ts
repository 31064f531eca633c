// What the kernel asks of the program around it. Results of more than one number come back in the mailbox.

import { Direction } from './direction';
import { Numbers } from './numbers';

/** Throws. The reason is worded to follow the number of an element. */
export declare function undecidable(reason: string): void;

export declare function evaluateHostCurve(id: i32, t: f64, order: i32, side: i32): void;
export declare function breaksOfHostCurve(id: i32, from: f64, to: f64): Numbers;
export declare function boxOfHostCurve(id: i32, from: f64, to: f64): void;
export declare function projectOntoHostCurve(id: i32, x: f64, y: f64, z: f64): f64;

export declare function evaluateHostSurface(id: i32, u: f64, v: f64, order: i32, uSide: i32, vSide: i32): void;
export declare function normalSignOfHostSurface(id: i32, v: f64): i32;
export declare function breaksOfHostSurface(id: i32, direction: Direction, from: f64, to: f64): Numbers;
export declare function boxOfHostSurface(id: i32, u0: f64, u1: f64, v0: f64, v1: f64): void;
/** By a descent from (u, v); over the whole surface if they are NaN. */
export declare function projectOntoHostSurface(id: i32, x: f64, y: f64, z: f64, u: f64, v: f64): void;

/** The function that the host has handed to the innermost search. */
export declare function hostFunction(first: f64, second: f64, third: f64): f64;
