/** Standard gravity, m s⁻². */
export const GRAVITY = 9.80665;

/** kg m⁻³. */
export const WATER_DENSITY = 1000;

/** m s⁻¹. */
export const SPEED_OF_LIGHT = 299_792_458;

/** 0 °C in kelvin. */
export const ZERO_CELSIUS = 273.15;

/** One millimetre in metres. */
export const MILLIMETRE = 1e-3;
