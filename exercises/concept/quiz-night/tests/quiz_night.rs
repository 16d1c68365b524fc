use quiz_night::first_answer;

/// Notes that a team was asked, and gives its answer.
fn ask(asked: &mut Vec<String>, team: &str, answer: Option<u32>) -> Option<u32> {
    asked.push(team.to_string());
    answer
}

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn the_first_team_has_the_first_say() {
        let (owls, foxes) = (Some("Lima"), Some("Quito"));
        assert_eq!(first_answer!(owls, foxes), Some("Lima"));
    }

    #[test]
    fn without_an_answer_the_question_passes_on() {
        let (owls, foxes) = (None, Some("Quito".to_string()));
        assert_eq!(first_answer!(owls, foxes), Some("Quito".to_string()));
    }

    #[test]
    fn the_first_answer_given_is_the_one_that_counts() {
        let mut guesses = [1789, 1848].into_iter();
        let foxes = Some(1066);
        assert_eq!(first_answer!(guesses.next(), foxes), Some(1789));
    }

    #[test]
    fn the_second_team_is_not_asked_if_the_first_answers() {
        let mut asked = Vec::new();
        let owls = Some(7);
        let answer = first_answer!(owls, ask(&mut asked, "Foxes", Some(9)));
        assert_eq!(answer, Some(7));
        assert_eq!(asked.len(), 0);
    }

    #[test]
    fn a_team_that_answers_is_asked_once() {
        let mut asked = Vec::new();
        let foxes = Some(9);
        let answer = first_answer!(ask(&mut asked, "Owls", Some(7)), foxes);
        assert_eq!(answer, Some(7));
        assert_eq!(asked, ["Owls"]);
    }

    #[test]
    fn teams_without_an_answer_are_asked_once_and_in_order() {
        let mut asked = Vec::new();
        let answer = first_answer!(
            ask(&mut asked, "Owls", None),
            ask(&mut asked, "Foxes", None)
        );
        assert_eq!(answer, None);
        assert_eq!(asked, ["Owls", "Foxes"]);
    }
}
