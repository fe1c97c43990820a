interface Team {
  id: number
  leadCode?: string // @references(Member.code)
}
interface Member {
  id: number
  code: string // @unique
  teamId?: number // @references(Team)
  mentorCode?: string // @references(Member.code)
}
