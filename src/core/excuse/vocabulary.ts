// typos:disable-file
// Small, frequent words by which a text's language or a person's name shows.
import { wordSet } from "../lazy.js";

/** English words that are not also frequent in another language written in Latin letters. */
export const onlyEnglish = wordSet(`
  the and that this these those with without from not you your it its or if be been being has had were would should
  could can cannot must may might does did doesn don isn won when which what where while why how who there their they
  them then than into onto only each every any some other another such same both because about after before between
  during until through using used uses use need needs new more most very just still already always never now here our
  out up down but yet please failed unable invalid missing found returns whether otherwise make sure`);

/** English words of grammar that other languages share. */
export const alsoEnglish = wordSet(`
  a an we he she me my us is am are was will do have of to in on at by for as so no all also over under one two
  set get let see like off per via well`);

/**
 * Frequent words of French, Spanish, Portuguese, Italian, Catalan, Romanian, German, Dutch, the Nordic languages,
 * Polish, Czech, Croatian, Hungarian, Turkish, Indonesian, Tagalog and Latin. None is common in English or in code.
 */
export const otherLanguages = wordSet(`
  le la les un une des du de et est sont pour dans avec sur pas que qui ce cette ces cet vous nous votre vos notre il
  elle ils au aux ou mais ne se sa ses leur tout tous toutes peut faire fait comme aussi sans voici je suis votre
  veuillez lors entre depuis chaque aucun aucune fichier erreur bonjour merci
  el los las una unos unas del y es por para con como pero sus este esta estos estas esto ese esa puede tiene cuando
  donde desde hasta sobre todos todas muy ser fue al lo su en archivo usuario hola cada debe
  uma um dos das da em na nas nos ao aos com seu sua seus suas foi pode mais muito isso essa esse pelo pela quando
  arquivo deve tem
  di della delle degli dei dello nel nella nei alla alle che sono questo questa essere anche gli uno dal dalla sul
  sulla tutti senza viene stato
  els amb aquest aquesta pels dels
  pentru este sau nu cu acest aceasta fost sunt prin poate
  der die das den dem ein eine einen einem einer eines und oder ist sind nicht mit von zu zum zur auf aus bei nach
  wird werden wurde kann sie ich wir sich auch nur noch wenn dass dieser diese dieses keine kein bitte wie vom beim
  durch muss soll haben sein ihre ihr aber als datei fehler hier gibt
  het een van voor niet zijn wordt worden deze dit dat naar ook bij aan uit geen kunt kunnen moet wij jij maar bestand
  och att inte som till ett av har kan ska eller denna detta vid med det og ikke til er af fra skal denne dette ved
  jeg jag dig deg blir bliver ikkje
  ja ei ole ovat tai kun jos voi kanssa
  nie jest sie dla przez czy oraz lub jak tylko aby tego jako ze od po za nebo jsou pokud ako alebo nije ili koji biti
  az egy nem vagy hogy meg nincs
  bir ve bu ile veya olarak daha gibi olan
  yang dan untuk dengan tidak ini itu dari akan atau pada anda adalah dalam dapat ke telah
  ang mga ng
  lorem ipsum dolor amet consectetur adipiscing elit eiusmod tempor ut enim quis nulla nec vel eget vitae quam sunt
  aut quia qui neque nunc mauris donec`);

/** Common given names that are no English words and name no well-known product. */
export const givenNames = wordSet(`
  Aaron Adam Adrian Alan Alberto Alex Alexander Alexandre Alexey Andre Andrea Andreas Andrew Andy Anna Anthony Anton
  Antonio Ben Benjamin Brad Brandon Brian Bruce Bruno Carl Carlos Charles Chris Christian Christoph Christophe
  Christopher Colin Craig Dan Daniel Dave David Denis Dennis Diego Dmitry Doug Edward Emily Eric Erik Evan Fabian Fabien
  Felix Florian Francesco Gabriel Gary George Greg Guillaume Hans Henry Ian Igor Ivan Jacob Jakub James Jan Jason Jean
  Jeff Jens Jeremy Jesse Jim Joe Johannes John Jon Jonas Jonathan Jose Joseph Josh Joshua Juan Julian Julien Justin
  Karl Keith Ken Kevin Kyle Larry Lars Laura Laurent Lucas Luis Lukas Luke Marc Marco Marcus Maria Mario Markus Martin
  Matt Matthew Matthias Michael Michal Michel Miguel Mike Nathan Neil Nicholas Nick Nicolas Oliver Olivier Pablo
  Patrick Paul Pavel Pedro Peter Phil Philip Philipp Philippe Pierre Rafael Richard Rob Robert Roger Ross Ryan Sam Samuel
  Sarah Scott Sean Sebastian Sergey Simon Stefan Stephan Stephen Steve Steven Thomas Tim Timothy Tobias Todd Tom Tony
  Trevor Tyler Victor Vincent Vladimir William`);
