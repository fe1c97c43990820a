interface Log { id: string; line: string }
