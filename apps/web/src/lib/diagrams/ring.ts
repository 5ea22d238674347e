/** More frames than this would overlap on a phone, so they get the list alone. */
export const MAX_RING_FRAMES = 8;

/** All lengths are in em; places are measured from the centre. */
interface RingLayout {
  radius: number;
  hand: number;
  width: number;
  height: number;
  /** The empty room at the foot, where no frame sits at six o'clock. */
  slack: number;
  seat: { width: number; height: number };
  places: { x: number; y: number }[];
}

export function ringLayout(frames: number, bits: number): RingLayout {
  const seat = { width: bits > 1 ? 4.4 : 4.1, height: 4 };
  const radius = Math.min(7, Math.max(4.9, frames));
  const places = Array.from({ length: frames }, (_, frame) => {
    const angle = (2 * Math.PI * frame) / frames;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  return {
    radius,
    hand: radius - 2.45,
    width: 2 * radius + seat.width + 1.2,
    height: 2 * radius + seat.height + 1.2,
    slack: radius + seat.height / 2 - Math.max(radius, ...places.map(({ y }) => y + seat.height / 2)),
    seat,
    places,
  };
}

/** The angle, in turns, at which a hand that never goes backwards next points at `target`. */
export function turnClockwise(from: number | undefined, target: number): number {
  return from === undefined ? target : target + Math.ceil(from - target - 1e-9);
}
