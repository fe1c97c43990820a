interface Item { id: number; tmpNote?: string; old?: string }
interface AuditLog { id: number }
