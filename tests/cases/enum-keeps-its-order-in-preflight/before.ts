enum Level { Low = 'low', Medium = 'medium', High = 'high' }
interface Item { id: number; level: Level }
