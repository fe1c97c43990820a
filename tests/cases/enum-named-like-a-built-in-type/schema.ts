enum Interval {
  Day = 'day',
  // @@enum(interval)
}
interface Plan { id: number; every: Interval }
