use super::glossary::Glossary;
use super::slides::slides;
use super::*;
use crate::page::draw::tex::mathml;
use proptest::prelude::*;

/// Front matter, which occupies lines 1 to 4.
const FRONT: &str = "---\nformat: blackwell-lesson\nversion: 1\n---\n";

fn lesson(body: &str) -> ParsedLesson {
    ParsedLesson::parse(&[&format!("{FRONT}{body}")])
}

/// The blocks and inlines of a lesson, including nested ones, in flat lists.
#[derive(Default)]
pub(crate) struct Contents<'a> {
    pub blocks: Vec<&'a Block>,
    pub inlines: Vec<&'a Inline>,
}

impl<'a> Contents<'a> {
    pub fn of(sections: &'a [Section]) -> Self {
        let mut contents = Self::default();
        for section in sections {
            contents.add_inlines(section.heading.as_deref().unwrap_or_default());
            contents.add_blocks(&section.blocks);
        }
        contents
    }

    fn add_blocks(&mut self, blocks: &'a [Block]) {
        for block in blocks {
            self.blocks.push(block);
            match block {
                Block::Paragraph(text) | Block::Heading { text, .. } => self.add_inlines(text),
                Block::Figure(Figure { caption: text, .. }) | Block::GameExercise { statement: text, .. } => {
                    self.add_inlines(text)
                }
                Block::List(list) => list.items.iter().for_each(|item| self.add_blocks(&item.blocks)),
                Block::Quotation(blocks) | Block::Box(BoxBlock { blocks, .. }) => self.add_blocks(blocks),
                Block::Table(table) => table.rows.iter().flatten().for_each(|cell| self.add_inlines(cell)),
                _ => {}
            }
        }
    }

    pub fn add_inlines(&mut self, inlines: &'a [Inline]) {
        for inline in inlines {
            self.inlines.push(inline);
            if let Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link { text: inner, .. } = inline {
                self.add_inlines(inner);
            }
        }
    }

    /// The parser's errors, and those from typesetting the formulas.
    pub fn errors(&self) -> Vec<LessonError> {
        let of_formula = |tex: &str, line| mathml(tex, true).err().map(|cause| LessonError::new(line, cause));
        let in_text = self.inlines.iter().filter_map(|inline| match inline {
            Inline::Error(error) => Some(error.clone()),
            Inline::Formula(formula, line) => of_formula(&formula.tex, *line),
            Inline::Equation(tex, tag) => of_formula(tex, tag.line),
            _ => None,
        });
        let in_blocks = self
            .blocks
            .iter()
            .filter_map(|block| if let Block::Error(error) = block { Some(error.clone()) } else { None });
        in_blocks.chain(in_text).collect()
    }

    fn words(&self) -> String {
        self.inlines
            .iter()
            .filter_map(|inline| if let Inline::Text(text) = inline { Some(text.as_str()) } else { None })
            .collect()
    }
}

const SAMPLE: &str = r#"Before, see @thm-a and @eq-a [@src, p. 3; @src].

## One {#one}
$$x^2$$ {#eq-a}

```figure {#fig-a controls="row, seed"}
https://example.org/site/#game=1,2&round=3
1. A *caption* with {{gap}}.
```
::: {.theorem #thm-a name="Von $N$"}
It holds.
:::
::: proof
1. First. {phase=2 lit="cone step"}
2. Second, with {a set}.
:::

| a | b |
|---|--:|
| 1 | 2 |

: Numbers {#tbl-a}

## Two
::: {#thm-b}
## Its title
Text
:::
::: {.question set="row=min"}
- [ ] No
- [x] Yes
:::
```glossary
mix, mixed strategy: A **mix**.
$\Step{v}$, $a:b$: A step.
```
```references
src (Someone 2000): A title.
```
"#;

#[test]
fn things_are_numbered_by_kind_and_found_by_name() {
    for (chapter, prefix) in [("", ""), ("chapter: 2\n", "2.")] {
        let parsed = ParsedLesson::parse(&[&(FRONT.replace("version", &format!("{chapter}version")) + SAMPLE)]);
        assert_eq!(Contents::of(&parsed.sections).errors(), []);
        let texts =
            ["one", "two", "eq-a", "fig-a", "thm-a", "thm-b", "tbl-a", "src"].map(|name| &*parsed.labels[name].text);
        let wanted = "Section #1|Section #2|(#1)|Figure #1|Theorem #1|Theorem #2|Table #1|Someone 2000";
        assert_eq!(texts.join("|"), wanted.replace('#', prefix));
    }
}

#[test]
fn boxes_figures_and_items_keep_their_attributes() {
    let parsed = lesson(SAMPLE);
    let [_, Block::Figure(figure), Block::Box(theorem), Block::Box(proof), _] = &parsed.sections[1].blocks[..] else {
        panic!("{:#?}", parsed.sections[1].blocks)
    };
    assert_eq!(figure.attributes.list("controls").unwrap(), ["row", "seed"]);
    assert_eq!((plain_text(&figure.caption), figure.tag.line), ("1. A caption with .".into(), 10));
    assert_eq!(plain_text(&theorem.title), "Von N");
    let [Block::List(lines)] = &proof.blocks[..] else { panic!("{proof:#?}") };
    assert_eq!(lines.items[0].attributes.list("lit").unwrap(), ["cone", "step"]);
    assert_eq!(lines.items[1].blocks, [Block::Paragraph(vec![Inline::Text("Second, with {a set}.".into())])]);
    assert_eq!(parsed.sections[1].figures, [Some(0); 5]);

    let [Block::Box(titled), Block::Box(question), ..] = &parsed.sections[2].blocks[..] else { panic!() };
    let [Block::List(choices)] = &question.blocks[..] else { panic!("{question:#?}") };
    assert_eq!(plain_text(&titled.title), "Its title");
    assert_eq!([choices.items[0].is_ticked, choices.items[1].is_ticked], [Some(false), Some(true)]);
}

#[test]
fn a_fault_names_its_line_and_cause_and_the_rest_is_kept() {
    let deep = ">".repeat(40) + " deep";
    let many = "```figure\n#v=1\n```\n".repeat(101);
    for (text, line, cause) in [
        ("fine\nand $\\alhpa$", 6, "alhpa"),
        ("so \\(x\\)", 5, "between dollar signs"),
        ("fine\n\\begin{align}", 6, r"\begin is TeX"),
        (r"$\frac{1}{2$", 5, r"\frac is TeX"),
        (r"$\newcommand{\ip}{x}$", 5, "macros of your own"),
        ("::: theorme\ninside\n:::", 5, "“theorme” is not one of theorem"),
        ("::: {.theorem nmae=x}\n:::", 5, "“nmae” is not one of name"),
        ("::: theorem\nopen\n\n## Next", 5, "never closed"),
        ("\n:::", 6, "closes no box"),
        ("```figure\n```", 5, "must be a link"),
        ("```glossary\nsound: yes\nunsound\n```", 7, "term: meaning"),
        ("[here](javascript:alert(1))", 5, "must start with https://"),
        ("[here](//example.org)", 5, "must start with https://"),
        ("![far](https://example.org/a.png)", 5, "data: address"),
        ("## A {#a}\n## B {#a}\ntext", 6, "in use already"),
        ("::: proof\n1. line {phsae=1}\n:::", 6, "“phsae” is not one of phase"),
        (&deep, 5, "only 16 deep"),
        (&many, 305, "only 100 figures"),
    ] {
        let parsed = lesson(&format!("{text}\n\nThe end."));
        let contents = Contents::of(&parsed.sections);
        let [error] = &contents.errors()[..] else { panic!("{text}: {:?}", contents.errors()) };
        assert!(error.line == line && error.cause.contains(cause), "{text}: {error:?}");
        assert!(contents.words().ends_with("The end."), "{text}");
    }
}

#[test]
fn html_escaped_signs_and_code_stay_text() {
    let parsed = lesson("<script>alert(1)</script>\n\na <b>b</b> \\@c me@d.org C:\\\\work\n\n```\n::: theorem\n```");
    let contents = Contents::of(&parsed.sections);
    assert_eq!(contents.words(), "<script>alert(1)</script>\na <b>b</b> @c me@d.org C:\\work");
    assert_eq!(contents.errors(), []);
    assert_eq!(contents.blocks.last(), Some(&&Block::Code("::: theorem\n".into())));
}

#[test]
fn the_glossary_counts_from_its_own_section() {
    let parsed = lesson(SAMPLE);
    let words = "A remix of Mixed strategys, or a mix.";
    assert_eq!(Glossary::in_section(&parsed, 1).terms_in(words), []);
    let glossary = Glossary::in_section(&parsed, 2);
    assert_eq!(glossary.terms_in(words), [(0, 11..26)]);
    assert_eq!([r"2\Step{v_t}", r"\text{a:b} \Step{w}"].map(|tex| glossary.symbols_in(tex)), [vec![1], vec![]]);
}

#[test]
fn a_slide_has_a_statement_and_its_proof_beside_the_figure() {
    let found = slides(&lesson(SAMPLE), &[0, 1, 2]);
    let found: Vec<_> = found.into_iter().map(|slide| (slide.section, slide.blocks, slide.figure)).collect();
    assert_eq!(found, [(0, vec![0], None), (1, vec![2, 3], Some(1)), (2, vec![0], None), (2, vec![1], None)]);
}

#[test]
fn a_subheading_begins_a_slide_and_its_references_follow_it() {
    let parsed = lesson("## A\nSummary.\n\n### Sources\nSee:\n```references\nkey (Short 2000): In full.\n```");
    let found: Vec<_> = slides(&parsed, &[1]).into_iter().map(|slide| slide.blocks).collect();
    assert_eq!(found, [vec![0], vec![1, 2, 3]]);
}

#[test]
fn a_worked_exercise_has_a_slide_to_itself() {
    let parsed = lesson("## A\n```figure\n#v=1\n```\n```exercise\n#game=1,2;3,4\n```");
    let found: Vec<_> = slides(&parsed, &[1]).into_iter().map(|slide| (slide.blocks, slide.figure)).collect();
    assert_eq!(found, [(vec![], Some(0)), (vec![1], None)]);
}

const FRAGMENTS: [&str; 44] = [
    "\n",
    "\n\n",
    " ",
    "    ",
    ":::",
    "::: proof\n",
    "::: {.exercise #a ",
    "```",
    "```figure ",
    "```glossary\n",
    "## ",
    "> ",
    "- ",
    "1. ",
    "[x] ",
    "|",
    "*",
    "$",
    "$$",
    "{",
    "}",
    "{{",
    "{#a}",
    "[@",
    "]",
    "@",
    "\\",
    "\"",
    "é",
    "😀",
    "\u{1}",
    "<!--\u{1}",
    "<img src=x>",
    "](",
    "![",
    "\r",
    "\\frac",
    "\\left(",
    "\\text{",
    "\\begin{cases}",
    "\\color{",
    "&",
    "^",
    "\\Step{",
];

/// Asserts that the MathML of an untrusted formula has only harmless elements and attributes.
fn assert_only_mathml(converted: &str) {
    for tag in converted.split('<').skip(1).map(|rest| rest.split('>').next().unwrap_or_default()) {
        let name = tag.trim_start_matches('/').split([' ', '/']).next().unwrap_or_default();
        assert!(
            name.starts_with('m') && name != "meta" || ["b", "i", "em", "code", "span", "u", "s"].contains(&name),
            "{converted}"
        );
        assert!(
            ![" style=", " on", "href", " id=", "src"].iter().any(|unsafe_part| tag.contains(unsafe_part)),
            "{converted}"
        );
    }
}

proptest! {
    #![proptest_config(crate::formats::fuzz::seeded(1500))]

    #[test]
    fn any_text_gives_a_document_whose_faults_are_on_its_lines(
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&FRAGMENTS[..]), 0..4_usize), 1..30),
    ) {
        let mut letters: Vec<char> = SAMPLE.chars().collect();
        for (place, fragment, removed) in edits {
            let start = place.index(letters.len());
            letters.splice(start..(start + removed).min(letters.len()), fragment.chars());
        }
        let text: String = letters.into_iter().collect();
        let parsed = lesson(&text);
        let contents = Contents::of(&parsed.sections);
        for error in contents.errors() {
            prop_assert!((5..=7 + text.lines().count()).contains(&error.line), "{error:?}");
        }
        for inline in &contents.inlines {
            match inline {
                Inline::Link { address, .. } => prop_assert!(address.starts_with(['#', 'h', 'H'])),
                Inline::Image { address, .. } => prop_assert!(address.starts_with("data:image/")),
                Inline::Text(words) => drop(Glossary::in_section(&parsed, usize::MAX).terms_in(words)),
                _ => {}
            }
        }
        for slide in slides(&parsed, &(0..parsed.sections.len()).collect::<Vec<_>>()) {
            prop_assert!(slide.blocks.iter().all(|&place| place < parsed.sections[slide.section].blocks.len()));
        }
    }

    #[test]
    fn any_formula_gives_mathml_alone_or_a_cause(parts in prop::collection::vec(prop::sample::select(&FRAGMENTS[14..]), 1..12)) {
        let tex = parts.concat();
        drop(Glossary::in_section(&lesson(SAMPLE), 2).symbols_in(&tex));
        match mathml(&tex, false) {
            Ok(converted) => assert_only_mathml(&converted),
            Err(cause) => prop_assert!(!cause.is_empty()),
        }
    }
}
