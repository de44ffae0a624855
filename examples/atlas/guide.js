export function distance(from, to) {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function routeLength(stops) {
  return stops.slice(1).reduce((sum, stop, i) => sum + distance(stops[i], stop), 0);
}
