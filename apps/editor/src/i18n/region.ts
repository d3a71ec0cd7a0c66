/** Of the browser's first language, if that names one. */
export const REGION = /-([A-Z]{2})\b/i.exec(navigator.language)?.[1]?.toUpperCase() ?? "";

/** Where plants have their American names, and paper is Letter. */
export const IS_NORTH_AMERICA = REGION === "US" || REGION === "CA";
