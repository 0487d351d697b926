package office;

/**
 * A parcel.
 *
 * <pre>{@code
 * new Parcel().ounces();
 * }</pre>
 */
public class Parcel {}
