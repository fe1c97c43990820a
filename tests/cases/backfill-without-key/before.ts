interface Log {
  line: string
  // @@noKey
}
