import { checkedTags, checkedText, requiredText } from './stored-text';

/** What is absent or null stays as it is. */
export interface LabelChange {
  name?: string | null;
  description?: string | null;
  tags?: string[] | null;
  isArchived?: boolean;
}

/** The columns to write, and the change in words for the activity log. */
export function checkedLabels(change: LabelChange, subject: string) {
  const { name, description, tags, isArchived } = change;
  const data = {
    ...(name != null && { name: requiredText(name, 'The name') }),
    ...(description != null && {
      description: checkedText(description, 'The description', 10_000),
    }),
    ...(tags != null && { tags: checkedTags(tags) }),
  };
  if (isArchived === undefined) {
    return { data, summary: `changed the ${Object.keys(data).join(' and ')} of ${subject}` };
  }
  return {
    data: { ...data, archivedAt: isArchived ? new Date() : null },
    summary: `${isArchived ? 'archived' : 'restored'} ${subject}`,
  };
}
