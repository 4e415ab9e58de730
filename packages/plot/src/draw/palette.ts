/** Middle tones, which show on a white page and on a black one. So a chart needs no theme. */
export const GREY = "#737c87";
export const BLUE = "#2f7fe0";
export const ORANGE = "#d9730d";

export const BAND_OPACITY = 0.27;
export const GRID_OPACITY = 0.22;
