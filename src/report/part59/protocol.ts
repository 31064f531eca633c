import { SOFTWARE } from '../../package-info.js';
import { formatHeader, type InstanceWriter } from '../../step/instance-writer.js';
import { text } from '../../step/write-values.js';

/** Part 59 is a resource with no exchange schema of its own; AP242 is the protocol that carries it. */
const AP242_SCHEMA = 'AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }';
const AP242_YEAR = '2014';

/** A model that declares AP242 keeps its own edition of it. */
export function ap242Header(description: string, name: string, declaredSchema = ''): string {
  const schema = /^AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF\b/i.test(declaredSchema)
    ? declaredSchema
    : AP242_SCHEMA;
  return formatHeader({
    description,
    name,
    schema,
    time: new Date(),
    software: `${SOFTWARE.name} ${SOFTWARE.version}`,
  });
}

export interface Protocol {
  readonly applicationContext: string;
  readonly productContext: string;
}

/** AP242 wants to be named in every file, with an application context that something uses. */
export function writeProtocol(out: InstanceWriter): Protocol {
  const applicationContext = out.add('application_context', text('managed model based 3d engineering'));
  const protocol = [text('international standard'), text('ap242_managed_model_based_3d_engineering'), AP242_YEAR];
  out.add('application_protocol_definition', ...protocol, applicationContext);
  const productContext = out.add('product_context', text(''), applicationContext, text('mechanical'));
  return { applicationContext, productContext };
}
