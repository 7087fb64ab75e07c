version: 1
name: Packing line
description: Seven kinds of conveyor, and one from another file, with few spares between them.
maxGearboxes: 4
maxMotors: 2
axes:
  - name: Main chain conveyor
    job: ../conveyor.json
  - name: Infeed
    quantity: 2
    job:
      load: { type: linear, mass: 180 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.5 m/s }
      duty: { hoursPerDay: 16 }
  - name: Accumulation
    quantity: 6
    job:
      load: { type: linear, mass: 260 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.5 m/s }
      duty: { hoursPerDay: 16 }
  - name: Checkweigher
    quantity: 1
    job:
      load: { type: linear, mass: 60 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.5 m/s }
      duty: { hoursPerDay: 16 }
  - name: Merge
    quantity: 2
    job:
      load: { type: linear, mass: 320 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.8 m/s }
      duty: { hoursPerDay: 16 }
  - name: Sorter feed
    quantity: 3
    job:
      load: { type: linear, mass: 220 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.8 m/s }
      duty: { hoursPerDay: 16 }
  - name: Pallet transfer
    quantity: 2
    job:
      load: { type: linear, mass: 700 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.3 m/s }
      duty: { hoursPerDay: 16 }
  - name: Dispatch
    quantity: 4
    job:
      load: { type: linear, mass: 500 kg, friction: 0.25, diameter: 200 mm, efficiency: 0.9 }
      motion: { speed: 0.3 m/s }
      duty: { hoursPerDay: 16 }
