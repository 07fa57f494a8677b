/** The bundled script of `page/`, which the build writes. */
declare module '#editor-script' {
  const script: string;
  export default script;
}
