enum Mood { Will = 'will', Wont = "won't" }
interface Item { id: number; mood: Mood }
