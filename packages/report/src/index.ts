export { type Fit, writeFitFigure } from './fit-figure.ts';
export { prepareFigureFile } from './write.ts';
