import * as z from "zod";

export const MAX_PER_PAGE = 100;

/** A row id: PostgreSQL's positive 32-bit integers. */
export const idSchema = z.int32().min(1);

export const pageInputShape = {
  /** Starts at 1. */
  page: z.int32().min(1).default(1),
  perPage: z.int().min(1).max(MAX_PER_PAGE).default(10),
};

export interface PageRequest {
  page: number;
  perPage: number;
}

export interface Page<Item> extends PageRequest {
  results: Item[];
  total: number;
  totalPages: number;
  /** False when a search stopped at its best hits and more exist. */
  totalIsExact: boolean;
}

export function pageOffset({ page, perPage }: PageRequest): number {
  return (page - 1) * perPage;
}

export function toPage<Item>(
  { page, perPage }: PageRequest,
  found: { results: Item[]; total: number; totalIsExact?: boolean },
): Page<Item> {
  const { results, total, totalIsExact = true } = found;
  return { results, page, perPage, total, totalPages: Math.ceil(total / perPage), totalIsExact };
}
