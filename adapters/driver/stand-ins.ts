/** Stands for the part of a term that was beyond the size limit. */
export const CUT = '$cut';
