interface Cache { id: number }
