# The pressure at a piston is c times its speed, so the integral of p grows by c² times the piston's way.
case: sound.yaml
variants:
  piston:
    initial: {pressure: 0, velocity: 0}
    boundaries: {left: wall, right: {type: piston-1, speed: t}}
measure:
  compression: air.compression / (4 * t^2 / 2)
