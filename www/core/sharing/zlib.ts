// The part of fflate that compression.ts may need, as a script of its own.

export { unzlibSync, zlibSync } from "fflate";
