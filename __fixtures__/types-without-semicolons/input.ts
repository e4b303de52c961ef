beforeEach(({ status, mode, check, total, pick }: {
  status: Status.new
  mode?: Mode.readonly
  check: typeof is
  total:
    | number
    | bigint
  pick: keyof
    Order
}) => {})

it.each(orders)('ships', ({ status }) => {})
