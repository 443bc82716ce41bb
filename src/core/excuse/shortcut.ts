// The kernel drops a demoted word that is plainly code (`scan/assembly/plain-code.ts`), and has these two numbers too.

/** From this length on, a demoted word can count inside a name or a compound. */
export const SHORTEST_LONG_WORD = 5;

/** And from this one where capitals set it apart. */
export const SHORTEST_IN_CAMEL_CASE = 4;
