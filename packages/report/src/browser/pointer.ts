// Reads a drawn figure off under the mouse, or under a finger that taps it.
import type { Cell } from '../chart/figure.ts';
import { readoutAt } from '../chart/readout.ts';
import type { Drawn } from './drawn.ts';
import { element, placeBox } from './elements.ts';

/** px. A finger may miss a panel by this much. */
const REACH = 6;
/** px, from the pointer to its text. */
const GAP = 16;
/** px. */
const RING = 11;

const tooltip = element('div', { className: 'tooltip', role: 'tooltip', hidden: true });
const cursor = element('div', { className: 'cursor' });

export function hideReadout(): void {
  tooltip.hidden = true;
  cursor.remove();
}
addEventListener('scroll', hideReadout, true);
addEventListener('pointerdown', hideReadout);

function showText(lines: readonly string[], { clientX, clientY }: MouseEvent): void {
  document.body.append(tooltip);
  Object.assign(tooltip, { hidden: false, textContent: lines.join('\n') });
  tooltip.style.left = '0';
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const left = clientX + width + 2 * GAP < innerWidth ? clientX + GAP : clientX - width - GAP;
  // Above the pointer, where no hand covers it.
  const top = clientY > height + GAP ? clientY - height - GAP : clientY + GAP;
  Object.assign(tooltip.style, { left: `${Math.max(0, left)}px`, top: `${top}px` });
}

/** `onPick` is told of a click or a tap on a heat map, and of that panel's place among the figure's. */
export function answerPointer({ picture, panels }: Drawn, onPick: (cell: Cell, panel: number) => void): void {
  function read(event: MouseEvent): void {
    hideReadout();
    const { left, top } = picture.getBoundingClientRect();
    for (const [index, { panel, corner, scales }] of panels.entries()) {
      const [x, y] = [event.clientX - left - corner.x, event.clientY - top - corner.y];
      const inside = {
        x: Math.min(Math.max(x, 0.01), panel.width - 0.01),
        y: Math.min(Math.max(y, 0.01), panel.height - 0.01),
      };
      const readout = Math.hypot(inside.x - x, inside.y - y) <= REACH && readoutAt(panel, scales, inside);
      if (!readout) continue;
      showText(readout.lines, event);
      if (readout.at) {
        const { x: across, y: up } = readout.at;
        const side = across !== undefined && up !== undefined ? RING : 0;
        placeBox(
          cursor,
          across === undefined ? [corner.x, panel.width] : [corner.x + across - side / 2, side],
          up === undefined ? [corner.y, panel.height] : [corner.y + up - side / 2, side],
        );
        picture.append(cursor);
      }
      if (event.type === 'click' && readout.cell) onPick(readout.cell, index);
    }
  }
  picture.onclick = read;
  picture.onpointermove = (event) => event.pointerType !== 'touch' && read(event);
  picture.onpointerleave = (event) => event.pointerType !== 'touch' && hideReadout();
}
