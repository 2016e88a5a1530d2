type Attributes = Record<string, string | number>;

function svg(name: string, attributes: Attributes, ...children: Element[]) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const key in attributes) element.setAttribute(key, `${attributes[key]}`);
  element.append(...children);
  return element;
}

export interface MosaicFilters {
  /** The CSS filter that paints each cell of a grid in the colour of its centre. */
  add(grid: { x: number; y: number; size: number }): string;
  remove(): void;
}

/** CSS has no filter that pixelates, so these are SVG's, kept in the page while they are needed. */
export function mosaicFilters(): MosaicFilters {
  let holder: SVGElement | undefined;
  return {
    add({ x, y, size }) {
      if (!holder) {
        holder = svg('svg', { width: 0, height: 0, 'aria-hidden': 'true' });
        holder.style.position = 'fixed';
        document.body.append(holder);
      }
      const id = `lv-mosaic-${size}`;
      const radius = size / 2;
      // The grid's first cell may start off the screen, where a filter has no pixels to tile.
      const cell = { x: x + size, y: y + size, width: size, height: size };
      const region = { x: 0, y: 0, width: 1, height: 1 };
      if (!holder.querySelector(`#${id}`)) {
        holder.append(
          svg(
            'filter',
            { id, ...region, 'color-interpolation-filters': 'sRGB' },
            svg('feFlood', { x: cell.x + radius, y: cell.y + radius, width: 1, height: 1 }),
            svg('feOffset', cell),
            svg('feTile', {}),
            svg('feComposite', { in: 'SourceGraphic', operator: 'in' }),
            svg('feMorphology', { operator: 'dilate', radius }),
            svg('feComposite', { in2: 'SourceGraphic' }),
          ),
        );
      }
      return `url(#${id})`;
    },
    remove: () => holder?.remove(),
  };
}
