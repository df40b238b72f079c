const VERBS = [
  'Load',
  'Save',
  'Validate',
  'Publish',
  'Resolve',
  'Merge',
  'Cancel',
  'Approve',
  'Export',
  'Refresh',
  'Find',
];
const NOUNS = ['Order', 'Invoice', 'Customer', 'Shipment', 'Payment', 'Account', 'Product'];

/** A class of 1 to 8 KB that has nothing to do with switches. */
export function ordinaryClass(namespace, seed, firstMember = '') {
  const methods = Array.from({ length: 1 + (seed % 11) }, (_, index) =>
    method(VERBS[(seed + index) % VERBS.length], NOUNS[(seed + index) % NOUNS.length]),
  );
  return `using System;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.Extensions.Logging;

namespace ${namespace};

public sealed class Handler${seed}(IRepository repository, ILogger<Handler${seed}> logger)
{
    private const string Category = "Handler${seed}";
${firstMember}${methods.join('')}}
`;
}

const method = (verb, noun) => `
    /// <summary>Runs the ${verb} step for one ${noun} and returns the outcome.</summary>
    public async Task<Result<${noun}>> ${verb}${noun}Async(Guid id, CancellationToken cancellation)
    {
        var entity = await repository.FindAsync<${noun}>(id, cancellation);
        if (entity is null)
        {
            logger.LogWarning("{Category}: ${noun} {Id} was not found", Category, id);
            return Result<${noun}>.NotFound;
        }

        entity.Total = entity.Lines.Where(line => line.IsActive).Sum(line => line.Amount);
        await repository.CommitAsync();
        return Result.From(entity);
    }
`;

export const readingClass = (namespace, name, seed) =>
  ordinaryClass(
    namespace,
    seed,
    `    private const string SwitchName = "${name}";
    public static bool UseLegacyRounding => AppContext.TryGetSwitch(SwitchName, out var isOn) && isOn;
`,
  );

export const writingClass = (namespace, seed) =>
  ordinaryClass(
    namespace,
    seed,
    `    public static void Main() => AppContext.SetSwitch("System.Net.Http.UsePortInSpn", true);\n`,
  );
