//! Checks the course's Markdown files, parsed in the same way as on the page.

use crate::page::lesson::tests::Contents;
use crate::page::lesson::{Block, BoxKind, Inline, ParsedLesson};
use crate::page::views::exercises::generate;

fn course() -> ParsedLesson {
    let read =
        |name: &str| std::fs::read_to_string(format!("{}/static/course/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let files: Vec<String> = read("contents.txt").lines().map(read).collect();
    ParsedLesson::parse(&files.iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn the_course_has_no_fault_and_names_nothing_that_is_missing() {
    let course = course();
    let mut contents = Contents::of(&course.sections);
    for (_, entry) in &course.glossary {
        contents.add_inlines(&entry.meaning);
    }
    assert_eq!(contents.errors(), []);
    for inline in &contents.inlines {
        let names = match inline {
            Inline::Reference { name, .. } => vec![name],
            Inline::Citation { sources, .. } => sources.iter().map(|[key, _]| key).collect(),
            _ => Vec::new(),
        };
        assert!(names.into_iter().all(|name| course.labels.contains_key(name)), "{inline:?}");
    }
}

#[test]
fn the_course_has_all_thirteen_exercises() {
    let course = course();
    let blocks = Contents::of(&course.sections).blocks;
    let ids =
        blocks.iter().flat_map(|block| if let Block::GeneratedExercises { ids, .. } = block { &ids[..] } else { &[] });
    assert_eq!(ids.filter(|id| generate(id, 1).is_ok()).count(), 13);
}

#[test]
fn no_place_has_most_of_the_right_answers() {
    let course = course();
    let right_place = |block: &&Block| {
        let Block::Box(question) = block else { return None };
        let lists =
            question.blocks.iter().filter_map(|block| if let Block::List(list) = block { Some(list) } else { None });
        let mut choices = lists.filter(|_| question.kind == BoxKind::Question).flat_map(|list| &list.items);
        choices.position(|item| item.is_ticked == Some(true))
    };
    let places: Vec<usize> = Contents::of(&course.sections).blocks.iter().filter_map(right_place).collect();
    assert!(places.len() > 30);
    for place in 0..3 {
        let count = places.iter().filter(|&&right| right == place).count();
        assert!(count > places.len() / 5 && count < places.len() / 2, "{count} right answers in place {place}");
    }
}
