import type { FallingDrop } from '@dropspec/physics';

/** Velocity bins without end: bin k runs from `start + k·width` to the next, in m s⁻¹, positive down. */
export interface VelocityGrid {
  readonly start: number;
  readonly width: number;
}

/** What the kernel and its float64 reference both solve: how diameter classes move in a wind. */
export interface DropMotion {
  /** The edges of the classes, ascending, m. */
  readonly edges: Float64Array;
  readonly dropAt: (diameter: number) => FallingDrop;
  readonly grid: VelocityGrid;
  /** Between wind samples, s. */
  readonly interval: number;
  /** Samples before this one are spin-up. Drops start at their fall speed relative to the air. */
  readonly firstAveraged: number;
  /** Integration steps a sample. */
  readonly steps: number;
}

/** Where the kernel may save work that the reference does. */
export interface Shortcuts {
  /** Only diameters this far apart in ln D are integrated, and the edges are interpolated between them. */
  readonly nodeSpacing: number;
  /** Samples of the spin-up that are integrated. A drop has forgotten the earlier ones. */
  readonly memory: number;
}
