// A chart as a file, on white and at a size that suits a report.

import { chartSvg, drawChart } from "../../core/engine/display.js";
import { download } from "../parts/download.js";

const WIDTH = 720;

export function saveSvg(name: string, drawing: Uint8Array): void {
  download(`${name}.svg`, new Blob([chartSvg(drawing, WIDTH)], { type: "image/svg+xml" }));
}

export function savePng(name: string, drawing: Uint8Array): void {
  const canvas = document.createElement("canvas");
  drawChart(canvas, drawing, new Uint8Array(), WIDTH, 3, false);
  const context = canvas.getContext("2d");
  if (!context) return;
  context.resetTransform();
  Object.assign(context, { globalCompositeOperation: "destination-over", fillStyle: "white" });
  context.fillRect(0, 0, canvas.width, canvas.height);
  canvas.toBlob((picture) => picture && download(`${name}.png`, picture));
}
