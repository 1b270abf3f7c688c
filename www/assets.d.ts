declare module "*.css" {
  const text: string;
  export default text;
}

/** The worker's bundled source. */
declare module "#worker" {
  const source: string;
  export default source;
}
