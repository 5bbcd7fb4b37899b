// Runs in Node and in the editor's page, so it uses no built-ins.
export { type Plan, planSweep } from "./plan.ts";
export { type Column, columnsOf, summaryOf, sweepCsv, sweepPlot } from "./results.ts";
export { measurePoint, type PointResult, type Row, runSweep } from "./run.ts";
