//! The whole calculation at once, for a reader who cannot click.

use super::{Block, CONDITION, Card, Request, Step, show};
use crate::evaluate::Session;
use crate::locale::Locale;

/// Every card that has results, step by step, and again for each further condition that changes it.
pub fn every_card(session: &Session, locale: Locale) -> Vec<Card> {
    let mut cards: Vec<Card> = Vec::new();
    for step in Step::ALL.into_iter().filter(|step| *step != Step::Overview) {
        let (mut condition, mut conditions) = (0, 1);
        while condition < conditions {
            let request = Request {
                step,
                locale,
                focus: [(CONDITION.to_owned(), condition as f64)].into(),
                printed: true,
                ..Request::default()
            };
            for card in show(session, &request).0.cards {
                conditions = card.blocks.iter().map(conditions_offered).fold(conditions, usize::max);
                if card.blocked.is_none() && !cards.contains(&card) {
                    cards.push(card);
                }
            }
            condition += 1;
        }
    }
    let studies: Vec<_> = (0..session.document()["studies"].as_array().map_or(0, Vec::len)).collect();
    if !studies.is_empty() {
        cards.extend(show(session, &Request { locale, studies, ..Request::default() }).0.cards);
    }
    cards
}

fn conditions_offered(block: &Block) -> usize {
    match block {
        Block::Tabs { focus: CONDITION, options, .. } => options.len(),
        _ => 0,
    }
}
