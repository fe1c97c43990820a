// A small shop, a few changes ahead of its
// database. The diff follows as you type.

export interface Customer {
  id: number
  name: string
  email: string // @unique
  phone?: string
  createdAt: Date
}

export interface Product {
  id: number
  sku: string // @unique
  title: string
  priceCents: number
  stock: number // @default(0)
  // @@check(price_cents >= 0)
}

export interface Order {
  id: number
  customerId: number // @index @references(Customer)
  status: string // @default('new') @index
  createdAt: Date
}

export interface OrderItem {
  orderId: number // @references(Order, onDelete: cascade)
  productId: number // @references(Product)
  quantity: number // @default(1)
  // @@id([orderId, productId])
}

export interface Review {
  id: number
  productId: number // @index @references(Product)
  stars: number
  body?: string
  // @@check(stars BETWEEN 1 AND 5)
}
