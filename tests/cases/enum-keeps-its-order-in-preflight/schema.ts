enum Level { Low = 'low', Medium = 'medium', High = 'high', Urgent = 'urgent' }
interface Item {
  id: number
  level: Level
  // @@check(level >= 'medium')
}
