import type { ReactNode } from "react";
import { BADGE, DRAWING_SIZE, fillOf, OUTLINE } from "./drawing.ts";
import type { Drawing } from "./drawing.ts";

const MIDDLE = DRAWING_SIZE / 2;

/** It goes with the plant's name. */
export function PlantPicture({
  drawing,
  size = 30,
  className,
}: {
  drawing: Drawing;
  size?: number;
  className?: string;
}): ReactNode {
  return (
    <svg
      viewBox={`0 0 ${DRAWING_SIZE} ${DRAWING_SIZE}`}
      width={size}
      height={size}
      className={className}
      aria-hidden
    >
      <circle cx={MIDDLE} cy={MIDDLE} r={MIDDLE} fill={BADGE} />
      <g stroke={OUTLINE.colour} strokeWidth={OUTLINE.width} strokeLinejoin="round" strokeLinecap="round">
        {drawing.map(([fill, path], index) => (
          <path key={index} d={path} fill={fillOf(fill)} />
        ))}
      </g>
    </svg>
  );
}
