namespace Mote.Engine;

/// <summary>The error function, to within a few units in the last place.</summary>
internal static class ErrorFunction
{
    // erf x = 2/√π · e^(−x²) · Σ 2ⁿ x^(2n+1) / (1·3·…·(2n+1)), whose terms have one sign.
    public static double Of(double x)
    {
        if (!(Math.Abs(x) < 6))
        {
            return double.IsNaN(x) ? x : Math.Sign(x);
        }

        double square = x * x, term = x, sum = x;
        for (int n = 1; Math.Abs(term) > 1e-17 * Math.Abs(sum); n++)
        {
            term *= 2 * square / (2 * n + 1);
            sum += term;
        }

        return Math.Clamp(2 / Math.Sqrt(Math.PI) * Math.Exp(-square) * sum, -1, 1);
    }
}
