// A module may import its stylesheet; esbuild gathers them all into one.
declare module "*.css";
