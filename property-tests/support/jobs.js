// Everyday jobs for the bundled catalogs. Figures are kept apart from units, so that a test can vary either.
import fc from 'fast-check';

export const design = fc.record({
  motorType: fc.constantFrom('induction', 'induction', 'servo'),
  coupling: fc.constantFrom('none', 'output'),
  mass: fc.integer({ min: 20, max: 600 }),
  friction: fc.constantFrom(0.05, 0.15, 0.3),
  diameter: fc.constantFrom(100, 160, 250),
  incline: fc.constantFrom(0, 0, 20),
  speed: fc.constantFrom(0.2, 0.4, 0.6, 1),
  accelTime: fc.constantFrom(0.3, 0.5, 1, 2),
  hours: fc.constantFrom(1, 2, 8, 10, 16, 20),
  starts: fc.constantFrom(1, 5, 10, 45, 100, 150),
  shock: fc.constantFrom('uniform', 'moderate', 'heavy'),
  ambient: fc.constantFrom(10, 20, 30, 35, 40),
});

const METRIC = {
  mass: (kg) => `${kg} kg`,
  length: (mm) => `${mm} mm`,
  speed: (v) => `${v} m/s`,
  temperature: (c) => `${c} °C`,
};
export const US = {
  mass: (kg) => `${kg / 0.45359237} lb`,
  length: (mm) => `${mm / 25.4} in`,
  speed: (v) => `${(v * 60) / 0.3048} ft/min`,
  temperature: (c) => `${c * 1.8 + 32} °F`,
};

export function jobOf(d, unit = METRIC) {
  return {
    load: {
      type: 'linear',
      mass: unit.mass(d.mass),
      friction: d.friction,
      diameter: unit.length(d.diameter),
      incline: `${d.incline} deg`,
      efficiency: 0.9,
    },
    motion: { speed: unit.speed(d.speed), accelTime: `${d.accelTime} s` },
    duty: {
      hoursPerDay: d.hours,
      startsPerHour: d.starts,
      shock: d.shock,
      ambient: unit.temperature(d.ambient),
    },
    drive: { motorType: d.motorType, coupling: d.coupling },
  };
}
