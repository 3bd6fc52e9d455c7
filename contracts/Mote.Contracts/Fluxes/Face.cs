namespace Mote.Contracts;

/// <summary>The orientation and motion of a face. Its normal points from the left state to the right one.</summary>
public readonly struct Face
{
    // Lets the compiler drop the terms of a face that is known to stand still.
    private readonly bool moves;

    /// <summary>A face at rest with the given unit normal.</summary>
    [MethodImpl(Jit.Inline)]
    public Face(Lanes normalX, Lanes normalY)
    {
        NormalX = normalX;
        NormalY = normalY;
        Speed = 0;
    }

    /// <summary>A face that moves along its unit normal.</summary>
    [MethodImpl(Jit.Inline)]
    public Face(Lanes normalX, Lanes normalY, Lanes speed)
    {
        NormalX = normalX;
        NormalY = normalY;
        Speed = speed;
        moves = true;
    }

    /// <summary>The first component of the unit normal.</summary>
    public Lanes NormalX { get; }

    /// <summary>The second component of the unit normal.</summary>
    public Lanes NormalY { get; }

    /// <summary>The face's speed along its normal.</summary>
    public Lanes Speed { get; }

    /// <summary>A wave speed as seen from the face.</summary>
    [MethodImpl(Jit.Inline)]
    public Lanes Relative(Lanes speed) => moves ? speed - Speed : speed;

    /// <summary>The opposite of <see cref="Relative"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public Lanes Absolute(Lanes speed) => moves ? speed + Speed : speed;

    /// <summary>Works out what a flux needs of a primitive state that is already turned to this face.</summary>
    [MethodImpl(Jit.Inline)]
    public FaceState<TState> See<TLaw, TState>(TLaw law, TState w)
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>
    {
        var (slowest, fastest) = law.Speeds(w, this);
        return See(law, w, slowest, fastest);
    }

    /// <summary>A state with its vector turned to this face: the first component along the normal, the second along the face.</summary>
    /// <param name="state">The state, with its vector in the domain's coordinates.</param>
    /// <param name="vector">The index of the vector's first component, or −1: <see cref="IConservationLaw{TState}.Velocity"/>.</param>
    [MethodImpl(Jit.Inline)]
    public TState Turn<TState>(TState state, int vector)
        where TState : struct, IState<TState> => Rotate(state, vector, NormalX, NormalY);

    /// <summary>The opposite of <see cref="Turn"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public TState TurnBack<TState>(TState state, int vector)
        where TState : struct, IState<TState> => Rotate(state, vector, NormalX, -NormalY);

    // Turns a state to a face along the second coordinate, and back. It is a reflection, not a rotation, but exact: a problem along y
    // gives the same digits as along x.
    [MethodImpl(Jit.Inline)]
    internal static TState Exchange<TState>(TState state, int vector)
        where TState : struct, IState<TState> => vector < 0 ? state : state.With(vector, state[vector + 1]).With(vector + 1, state[vector]);

    [MethodImpl(Jit.Inline)]
    internal FaceState<TState> See<TLaw, TState>(TLaw law, TState w, Lanes slowest, Lanes fastest)
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>
    {
        TState u = law.Conserved(w), flux = law.Flux(w, u, this), carried = moves ? flux - Speed * u : flux;
        return new(w, u, carried, Relative(slowest), Relative(fastest));
    }

    [MethodImpl(Jit.Inline)]
    private static TState Rotate<TState>(TState state, int vector, Lanes cos, Lanes sin)
        where TState : struct, IState<TState>
    {
        if (vector < 0)
        {
            return state;
        }

        Lanes x = state[vector], y = state[vector + 1];
        return state.With(vector, cos * x + sin * y).With(vector + 1, cos * y - sin * x);
    }
}
