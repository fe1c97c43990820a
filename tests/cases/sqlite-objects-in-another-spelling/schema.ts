export interface Item {
  id: number
  name?: string
}

// @@manage(all)

// @@sql
export const objects = String.raw`
  create view if not exists main.names as
    select id, "name" from items -- all but one
    where NAME <> 'x';
  create trigger stamp after update of name on items begin select 1; end;
  create virtual table notes using fts5(body, tokenize='porter');
`
