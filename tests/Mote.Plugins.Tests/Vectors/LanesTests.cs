using CsCheck;

namespace Mote.Plugins.Tests.Vectors;

public sealed class LanesTests
{
    private const double Ulp = 2.220446049250313e-16;
    private static readonly double[] Special = [0, 1, -1, 2, -3, 0.5, 5e-324, 1e308, -1e308, double.PositiveInfinity, double.NaN];

    [Fact]
    public void Exp_and_log_are_within_two_units_in_the_last_place()
    {
        Random random = new(1);
        for (int n = 0; n < 100_000; n++)
        {
            double x = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 4)) * 1.4, size = Math.Exp(x);
            AssertNear(size, Lanes.Exp(x), 2);
            AssertNear(Math.Log(size), Lanes.Log(size), 2);
            AssertNear(Math.Pow(size, 0.687), Lanes.Pow(size, 0.687), 3 + Math.Abs(x));
        }
    }

    [Fact]
    public void Small_arguments_keep_their_digits() => Gen.Double[-1e-5, 1e-5].Sample(
        x =>
        {
            AssertNear(x * (1 + x * (0.5 + x * (1.0 / 6 + x / 24))), Lanes.ExpM1(x), 2);
            AssertNear(x * (1 - x * (0.5 - x * (1.0 / 3 - x / 4))), Lanes.LogP1(x), 3);
        },
        seed: "0000000000aa",
        threads: 1);

    [Fact]
    public void Special_values_give_what_the_scalar_functions_give()
    {
        foreach (double x in Special)
        {
            AssertNear(Math.Exp(x), Lanes.Exp(x), 2);
            AssertNear(Math.Exp(x) - 1 is var change && x == 5e-324 ? x : change, Lanes.ExpM1(x), 3);
            AssertNear(Math.Log(x), Lanes.Log(x), 2);
            foreach (double y in new[] { 0, 1, 2, -1, 0.5, -0.5 })
            {
                AssertNear(Math.Pow(x, y), Lanes.Pow(x, y), 1000);
            }
        }
    }

    [Fact]
    public void A_lane_does_not_depend_on_its_neighbours()
    {
        Random random = new(2);
        Func<Lanes, Lanes>[] functions = [Lanes.Exp, Lanes.ExpM1, Lanes.Log, Lanes.LogP1, a => Lanes.Pow(a, 1.3), a => Lanes.Pow(0.9, a)];
        foreach (double x in Special.Concat(Enumerable.Range(0, 3000).Select(n => (random.NextDouble() - 0.3) * Math.Pow(10, n % 9 - 5))))
        {
            foreach (double neighbour in Special)
            {
                Lanes mixed = Lanes.Select(Mask.First(1), x, neighbour);
                Assert.All(functions, function => Assert.Equal(function(x)[0], function(mixed)[0]));
            }
        }
    }

    [Fact]
    public void Any_lane_can_be_the_largest_or_the_first_false()
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Mask here = Lanes.Equal(Lanes.Indices, lane);
            Assert.Equal(-1, Lanes.Select(here, -1, -2).Largest());
            Assert.Equal(double.NaN, Lanes.Select(here, double.NaN, 1).Largest());
            Assert.Equal((lane, lane), ((!here).FirstFalse, Mask.First(lane).FirstFalse));
        }

        Assert.Equal(Lanes.Count, Mask.True.FirstFalse);
    }

    [Fact]
    public void A_row_refuses_an_index_outside_its_memory()
    {
        Rows rows = new(2, 10);
        Assert.Throws<ArgumentOutOfRangeException>(() => rows[2]);
        Assert.Throws<ArgumentOutOfRangeException>(() => rows[1].Store(1000, 1));
        Assert.Throws<IndexOutOfRangeException>(() => rows[0][-1000]);
    }

    private static void AssertNear(double expected, Lanes actual, double units) => Assert.True(
        expected.Equals(actual[0]) || Math.Abs(expected - actual[0]) <= units * Ulp * Math.Abs(expected),
        $"{actual[0]:R} is not {expected:R}");
}
