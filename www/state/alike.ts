/** Whether two values that were read from JSON hold the same. */
export function isAlike(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  if (Array.isArray(one) || Array.isArray(other)) {
    const areLists = Array.isArray(one) && Array.isArray(other);
    return areLists && one.length === other.length && one.every((entry, index) => isAlike(entry, other[index]));
  }
  const [fields, others] = [Object.entries(one), other as Record<string, unknown>];
  return fields.length === Object.keys(other).length && fields.every(([key, field]) => isAlike(field, others[key]));
}
