using Zhupi.Checking.Analysing;
using Zhupi.Checking.Evaluation;

namespace Zhupi.Checking.Parts.Particles;

/// <summary>A particle that is a word of a correct sentence, and its window.</summary>
internal readonly record struct ParticleCase(char Particle, string[] Window);

/// <summary>The test of Yeh and Yeh (2015): hide each particle of correct text, and choose it again.</summary>
internal static class HiddenParticles
{
    public static IEnumerable<ParticleCase> Collect(Word[] words) =>
        Enumerable.Range(0, words.Length).Where(index => words[index].Text is [var only] && ParticleWindow.IsParticle(only))
            .Select(index => new ParticleCase(
                words[index].Text[0], ParticleWindow.Between(words.AsSpan(..index), words.AsSpan((index + 1)..))));

    public static Dictionary<char, Figure> Score(ParticleChooser chooser, IEnumerable<ParticleCase> cases)
    {
        var choices = cases.Select(hidden => (Right: hidden.Particle, Chosen: chooser.Weigh(hidden.Window).Best)).ToList();
        return ParticleWindow.Particles.ToDictionary(particle => particle, particle => new Figure(
            choices.Count(choice => choice.Right == particle && choice.Chosen == particle),
            choices.Count(choice => choice.Right != particle && choice.Chosen == particle),
            choices.Count(choice => choice.Right == particle && choice.Chosen != particle)));
    }
}
