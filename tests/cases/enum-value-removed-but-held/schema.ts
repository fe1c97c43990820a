enum Mood { Will = 'will' }
interface Item { id: number; mood: Mood }
