//! The tests for tasks 2 to 5.
//! Each is compiled alone, so a macro or rule that is missing fails only its own task.

/// ```
/// use quiz_night::*;
///
/// let question = question!("Capital of Peru?" => "Lima");
/// assert_eq!(question.text, "Capital of Peru?");
/// assert_eq!(question.answer, "Lima");
/// assert_eq!(question.points, 1);
/// ```
pub fn task_2_a_question_is_worth_one_point() {}

/// ```
/// use quiz_night::*;
///
/// let question = question!(format!("{} squared?", 12) => 12 * 12, worth 2 + 3);
/// assert_eq!(question.text, "12 squared?");
/// assert_eq!(question.answer, "144");
/// assert_eq!(question.points, 5);
/// ```
pub fn task_2_text_answer_and_points_are_expressions() {}

/// ```
/// use quiz_night::*;
///
/// let (mut texts, mut answers, mut points) = (1.., 10.., 20..);
/// question!(texts.next().unwrap() => answers.next().unwrap());
/// question!(texts.next().unwrap() => answers.next().unwrap(), worth points.next().unwrap());
/// assert_eq!((texts.next(), answers.next(), points.next()), (Some(3), Some(12), Some(21)));
/// ```
pub fn task_2_each_argument_is_evaluated_once() {}

/// ```
/// let easy: quiz_night::Question = quiz_night::question!("Legs on an ant?" => 6);
/// let hard: quiz_night::Question = quiz_night::question!("On a crab?" => 10, worth 2);
/// assert_eq!((easy.points, hard.points), (1, 2));
/// ```
pub fn task_2_the_caller_needs_no_imports() {}

/// ```
/// use quiz_night::*;
/// use std::collections::HashMap;
///
/// let board: HashMap<String, u32> = scoreboard! { "Owls" => 4, "Foxes" => 0 };
/// assert_eq!((board.len(), board["Owls"], board["Foxes"]), (2, 4, 0));
///
/// assert_eq!(scoreboard! { "Owls" => 4, "Foxes" => 0, }, board);
/// assert!(scoreboard! {}.is_empty());
/// ```
pub fn task_3_any_number_of_teams_with_or_without_a_trailing_comma() {}

/// ```
/// use quiz_night::*;
/// use std::collections::HashMap;
///
/// let board: HashMap<String, u32> = scoreboard! { "Owls" => 4, "Foxes" => 1, "Owls" => 3 };
/// assert_eq!((board.len(), board["Owls"], board["Foxes"]), (2, 7, 1));
/// ```
pub fn task_3_the_points_of_a_team_add_up() {}

/// ```
/// use quiz_night::*;
/// use std::collections::HashMap;
///
/// let mut teams = ["Owls", "Owls", "Foxes"].map(String::from).into_iter();
/// let mut points = 5..;
/// let board: HashMap<String, u32> = scoreboard! {
///     teams.next().unwrap() => points.next().unwrap(),
///     teams.next().unwrap() => points.next().unwrap()
/// };
/// assert!(board.contains_key("Owls"));
/// assert_eq!((teams.len(), points.next()), (1, Some(7)));
/// ```
pub fn task_3_each_argument_is_evaluated_once() {}

/// ```
/// let board = quiz_night::scoreboard! { "Owls" => 4 };
/// assert_eq!(board["Owls"], 4);
/// ```
pub fn task_3_the_caller_needs_no_imports() {}

/// ```
/// use quiz_night::*;
///
/// let (pass, lima, quito) = (None::<&str>, Some("Lima"), Some("Quito"));
/// assert_eq!(first_answer!(lima), lima);
/// assert_eq!(first_answer!(pass, pass, pass), None);
/// assert_eq!(first_answer!(pass, pass, pass, pass, pass, quito, lima), quito);
///
/// assert_eq!(first_answer!(pass,), None);
/// assert_eq!(first_answer!(pass, lima,), lima);
/// assert_eq!(first_answer!(pass, pass, lima,), lima);
/// ```
pub fn task_4_one_or_more_teams_with_or_without_a_trailing_comma() {}

/// ```
/// use quiz_night::*;
///
/// let mut asked = Vec::new();
/// let mut ask = |team, answer: Option<String>| {
///     asked.push(team);
///     answer
/// };
/// let answer = first_answer!(
///     ask("Owls", None),
///     ask("Foxes", None),
///     ask("Hares", Some("Lima".to_string())),
///     ask("Stoats", Some("Quito".to_string()))
/// );
/// assert_eq!(answer.unwrap(), "Lima");
/// assert_eq!(asked, ["Owls", "Foxes", "Hares"]);
/// ```
pub fn task_4_teams_are_asked_once_in_order_until_one_answers() {}

/// ```
/// let pass = None::<u32>;
/// assert_eq!(quiz_night::first_answer!(pass, pass, Some(3)), Some(3));
/// ```
pub fn task_4_the_caller_needs_no_imports() {}

/// ```
/// quiz_night::topics! { enum Round { Sport, Art, Maps } }
///
/// let art = Round::Art;
/// let copy = art;
/// assert_eq!(art, copy);
/// assert_eq!(Round::all(), vec![Round::Sport, Round::Art, Round::Maps]);
/// ```
pub fn task_5_the_enum_has_its_traits_and_lists_its_variants_in_order() {}

/// ```
/// quiz_night::topics! { enum Round { Sport, SilentFilm, } }
/// quiz_night::topics! { enum Final { Opera } }
///
/// let names: [&str; 3] = [Round::Sport.name(), Round::SilentFilm.name(), Final::Opera.name()];
/// assert_eq!(names, ["Sport", "SilentFilm", "Opera"]);
/// ```
pub fn task_5_variants_of_several_enums_know_their_names() {}

/// ```
/// quiz_night::topics! { enum Round { Sport, Art } }
///
/// let all: Vec<Round> = Round::all();
/// assert_eq!(Round::name(&all[1]), "Art");
/// ```
pub fn task_5_all_gives_a_vector_and_name_takes_a_reference() {}

/// ```
/// mod spring {
///     quiz_night::topics! { pub enum Round { Birds } }
///     quiz_night::topics! { pub(crate) enum Final { Bees } }
/// }
///
/// assert_eq!(spring::Round::all()[0].name(), "Birds");
/// assert_eq!(spring::Final::Bees.name(), "Bees");
/// ```
pub fn task_5_a_public_enum_can_be_used_outside_its_module() {}

/// ```compile_fail,E0603
/// mod spring {
///     quiz_night::topics! { enum Round { Birds } }
/// }
///
/// let _ = spring::Round::Birds;
/// ```
pub fn task_5_a_private_enum_stays_private() {}
